Feature: A baseline makes the build red only for what is new

  Background:
    Given the page "a.adoc" has these sections:
      | Old fault | wrong |
      | Fine      | right |
    And the page "b.adoc" has these sections:
      | Exotic | unsupported |
    And I have run `docproof run --baseline known.yaml --update-baseline`

  Scenario: The file is sorted, and known outcomes pass the gate
    Then it exits with 0
    And "known.yaml" holds:
      """
      schemaVersion: 2
      scenarios:
        a.adoc#fine/1: { status: passed, checks: 1, content: 2667b4a8-fe36923e }
        a.adoc#old-fault/1:
          status: failed
          checks: 1
          content: 2667b4a8-7028e13f
          differences:
            - 'size: the page says 2, the target returned 1'
        b.adoc#exotic/1:
          status: unsupported
      """
    When I run `docproof run --baseline known.yaml --strict`
    Then it exits with 0
    And it says "The gate passes, with 1 known failure"

  Scenario: Another section changes no id
    Given the page "a.adoc" gets these sections:
      | Preface   | right |
      | Old fault | wrong |
      | Fine      | right |
    When I run `docproof run --baseline known.yaml`
    Then it exits with 0

  Scenario Outline: A scenario that passed is now <kind>
    Given the page "a.adoc" gets these sections:
      | Old fault | wrong  |
      | Fine      | <kind> |
    When I run `docproof run --baseline known.yaml`
    Then it exits with <status>
    And it says:
      """
      <heading>:
        a.adoc#fine/1
      """
    And it does not say "Old fault"

    Examples:
      | kind        | status | heading                        |
      | wrong       | 1      | New failures                   |
      | broken      | 1      | New failures                   |
      | unsupported | 1      | Passed before, unsupported now |
      | skipped     | 0      | Passed before, skipped now     |

  Scenario: Entries that are fixed or gone are named, and fail a strict run
    Given the page "a.adoc" gets these sections:
      | Old fault | right |
    When I run `docproof run --baseline known.yaml`
    Then it exits with 0
    And it says:
      """
      Fixed, and still in the baseline:
        a.adoc#old-fault/1
      Gone, and still in the baseline:
        a.adoc#fine/1
      """
    When I run `docproof run --baseline known.yaml --strict`
    Then it exits with 1

  Scenario: A partial update of version 1 keeps reasons, and the entries outside it
    Given the file "known.yaml" has:
      """
      schemaVersion: 1
      scenarios:
        a.adoc#fine/1: passed
        a.adoc#old-fault/1: { status: failed, reason: being rewritten }
        b.adoc#exotic/1: unsupported
      """
    And the page "a.adoc" gets these sections:
      | Old fault | wrong |
    When I run `docproof run a.adoc --baseline known.yaml --update-baseline`
    Then "known.yaml" holds:
      """
      schemaVersion: 2
      scenarios:
        a.adoc#old-fault/1:
          status: failed
          reason: being rewritten
          checks: 1
          content: 2667b4a8-7028e13f
          differences:
            - 'size: the page says 2, the target returned 1'
        b.adoc#exotic/1: unsupported
      """

  Scenario: A page error can be known too
    Given the page "c.adoc" has these sections:
      | Typo | broken |
    And I have run `docproof run --baseline known.yaml --update-baseline`
    When I run `docproof run --baseline known.yaml`
    Then it exits with 0
    And it says "known error"

  Scenario: A newer or a faulty baseline is refused, and left as it is
    Given I replace "status: failed" with "status: fialed" in "known.yaml"
    When I run `docproof run --baseline known.yaml`
    Then it exits with 2
    And it says "known.yaml:7"
    Given I replace "schemaVersion: 2" with "schemaVersion: 3" in "known.yaml"
    When I run `docproof run --baseline known.yaml --update-baseline`
    Then it exits with 2
    And it says "schema version 3"
    And "known.yaml" holds "fialed"
