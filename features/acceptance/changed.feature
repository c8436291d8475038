Feature: --changed finds a changed page wherever git keeps it

  Scenario: A page in a submodule
    Given the page "guide/a.adoc" has these sections:
      | Edited | right |
    And the page "guide/b.adoc" has these sections:
      | Untouched | wrong |
    And "guide" is a submodule
    And all is committed
    And the page "guide/a.adoc" gets these sections:
      | Edited | wrong |
    When I run `docproof run --changed HEAD`
    Then it exits with 1
    And it says "1 scenario:"
    And it says "FAILED  Edited"

  Scenario: A linked page whose target changed
    Given the page "texts/a.txt" has these sections:
      | Edited | right |
    And "docs/a.adoc" is a link to "../texts/a.txt"
    And all is committed
    And the page "texts/a.txt" gets these sections:
      | Edited | wrong |
    When I run `docproof run docs --changed HEAD`
    Then it exits with 1
    And it says "FAILED  Edited"
