conditions:
  # 22 digits of base 64 hold 132 bits, so the first digit of a 128-bit number is 0 to 3.
  global_id:
    pattern: "[0-3][0-9A-Za-z_$]{21}"
    expected:
      en: 22 characters from 0-9, A-Z, a-z, _ and $, starting with 0 to 3
      ja: 0-9、A-Z、a-z、_、$ からなり、0～3 で始まる 22 文字
