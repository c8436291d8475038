Feature: The gate hides only what its baseline recorded

  Background:
    Given the page "a.adoc" has these sections:
      | Sizes | wrong             |
      |       | another right one |
      | Fine  | right             |
    And I have run `docproof run --baseline known.yaml --update-baseline --report json=old.json`

  Scenario: A verified scenario loses its response check
    Given the page "a.adoc" gets these sections:
      | Sizes | wrong             |
      |       | another right one |
      | Fine  | unchecked         |
    When I run `docproof run --baseline known.yaml --report json=new.json`
    Then it exits with 1
    And it says:
      """
      Checking less than before:
        a.adoc#fine/1
          it made 1 check before, and makes none
      """
    When I run `docproof diff old.json new.json`
    Then it exits with 1
    And it says "1 regressed"

  Scenario Outline: A known wrong value is <kind>
    Given the page "a.adoc" gets these sections:
      | Sizes | <kind>            |
      |       | another right one |
      | Fine  | right             |
    When I run `docproof run --baseline known.yaml`
    Then it exits with 1
    And it says "it failed before, but this is new: <news>"

    Examples:
      | kind                         | news                        |
      | wrong, with a broken request | the request failed with 400 |
      | wrong twice                  | colour: the page says       |

  Scenario: A known failure is deleted, and its newly broken neighbour gets its id
    Given the page "a.adoc" gets these sections:
      | Sizes | another wrong one |
      | Fine  | right             |
    When I run `docproof run --baseline known.yaml`
    Then it exits with 1
    And it says:
      """
      New failures:
        a.adoc#sizes/1
      """

  Scenario: An inserted example renumbers a known failure, which stays known
    Given the page "a.adoc" gets these sections:
      | Sizes | unchecked         |
      |       | wrong             |
      |       | another right one |
      | Fine  | right             |
    When I run `docproof run --baseline known.yaml --strict`
    Then it exits with 0
    And it says "The gate passes, with 1 known failure"

  Scenario: A typo turns a passing example into an inferred skip
    Given the page "b.adoc" has these sections:
      | Bare | unmarked |
    And I have run `docproof run b.adoc --infer --baseline known.yaml --update-baseline`
    And I replace "GET /shelf" with "GET /shlef" in "b.adoc"
    When I run `docproof run b.adoc --infer --baseline known.yaml`
    Then it exits with 1
    And it says "it passed before, and is skipped"

  Scenario: Shards of two versions of a page are refused
    Given I have run `docproof run --shard 2/2 --report json=2.json`
    And the page "a.adoc" gets these sections:
      | Sizes | right             |
      |       | another wrong one |
      | Fine  | right             |
    And I have run `docproof run --shard 1/2 --report json=1.json`
    When I run `docproof report 1.json 2.json`
    Then it exits with 2
    And it says "Shards 1/2 and 2/2 did not run on the same pages: they differ on a.adoc"
