# Copy to .gitlab-ci.yml, and set the CI variable IFCCHECK_SOURCE to git+<the URL of ifccheck>@<a commit>.
ifccheck:
  image: python:3.12
  before_script:
    - python -I -m pip install --quiet "$IFCCHECK_SOURCE"
  script:
    - ifccheck . --report-dir ifccheck-reports
  artifacts:
    when: always
    paths: [ifccheck-reports]
    reports:
      junit: ifccheck-reports/report.xml
