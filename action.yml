name: ifccheck
description: Check IFC models against an MVD or IDS files, and upload the reports.
branding: {icon: check-square, color: green}

inputs:
  paths:
    description: Models, folders or globs, one on each line.
    default: .
  mvd:
    description: Packs, one on each line. The default is what ifccheck.yaml says.
    default: ""
  ids:
    description: IDS files, one on each line.
    default: ""
  lang:
    description: en or ja.
    default: ""
  fail-on:
    description: error, warning or never.
    default: ""
  baseline:
    description: A baseline file.
    default: ""
  arguments:
    description: More arguments, one on each line.
    default: ""
  report-dir:
    description: The folder for the reports.
    default: ifccheck-reports
  artifact-name:
    description: The name of the uploaded artifact. The default is ifccheck-reports, with the job and its number in a matrix.
    default: ""
  python-version:
    description: The Python to run ifccheck on.
    default: "3.12"

outputs:
  exit-status:
    description: 0 conforms, 1 does not, 2 could not be checked.
    value: ${{ steps.check.outputs.exit-status }}

runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v6
      with:
        python-version: ${{ inputs.python-version }}
        update-environment: false

    - id: install
      name: Install ifccheck
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      # -I keeps Python from importing anything out of the model repository. The job's own environment is left
      # as it was, so each step tells this Python where its shared library is.
      run: |
        export LD_LIBRARY_PATH="$(dirname "$PYTHON")/../lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
        "$PYTHON" -I -m venv "$RUNNER_TEMP/ifccheck"
        scripts="$RUNNER_TEMP/ifccheck/bin"
        [ -d "$scripts" ] || scripts="$RUNNER_TEMP/ifccheck/Scripts"
        "$scripts/python" -I -m pip install --quiet "$GITHUB_ACTION_PATH"
        echo "command=$scripts/ifccheck" >> "$GITHUB_OUTPUT"

    - id: check
      name: Check the models
      shell: bash
      # Inputs come through the environment, so the shell never reads them as code.
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
        IFCCHECK: ${{ steps.install.outputs.command }}
        PATHS: ${{ inputs.paths }}
        MVD: ${{ inputs.mvd }}
        IDS: ${{ inputs.ids }}
        REPORT_LANGUAGE: ${{ inputs.lang }}
        FAIL_ON: ${{ inputs.fail-on }}
        BASELINE: ${{ inputs.baseline }}
        ARGUMENTS: ${{ inputs.arguments }}
        REPORT_DIR: ${{ inputs.report-dir }}
      run: |
        export LD_LIBRARY_PATH="$(dirname "$PYTHON")/../lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
        arguments=()
        add() {
          while IFS= read -r value; do
            if [ -n "$value" ]; then arguments+=("$1$value"); fi
          done <<< "$2"
        }
        add "" "$PATHS"
        add --mvd= "$MVD"
        add --ids= "$IDS"
        add --lang= "$REPORT_LANGUAGE"
        add --fail-on= "$FAIL_ON"
        add --baseline= "$BASELINE"
        add --report-dir= "$REPORT_DIR"
        add "" "$ARGUMENTS"
        status=0
        "$IFCCHECK" "${arguments[@]}" || status=$?
        echo "exit-status=$status" >> "$GITHUB_OUTPUT"
        exit "$status"

    - name: Upload the reports
      if: ${{ !cancelled() }}
      uses: actions/upload-artifact@v6
      with:
        name: >-
          ${{ inputs.artifact-name || (strategy.job-total > 1
          && format('ifccheck-reports-{0}-{1}', github.job, strategy.job-index)) || 'ifccheck-reports' }}
        path: ${{ inputs.report-dir }}
        if-no-files-found: ignore
