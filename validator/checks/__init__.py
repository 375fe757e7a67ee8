"""Named checks, grouped by what they judge. engine/contract.py says how to write one."""
