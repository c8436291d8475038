Feature: Results are reported, compared and merged

  Background:
    Given the page "docs/a.adoc" has these sections:
      | One   | right |
      | Two   | wrong |
      | Three | wrong |
      | Four  | right |
      | Five  | right |

  Scenario: Every report of one run
    When I run `docproof run --report json=r.json --report junit=r.xml --report html=r.html --report markdown=r.md --report sarif=r.sarif --report message=r.ndjson --report github`
    Then it exits with 1
    And it says "::error file=docs/a.adoc,line=26,title=failed%3A Two::size: the page says 2, the target returned 1"
    And "r.json" holds '"id": "docs/a.adoc#two/1"'
    And "r.xml" holds 'tests="5" failures="2"'
    And "r.html" holds "2 scenarios"
    And "r.md" holds "3 passed (3 verified, 0 only ran), 2 failed"
    And "r.sarif" holds '"startLine": 26'
    And "r.ndjson" holds '{"testRunFinished":'

  Scenario: What changed between two runs
    Given I have run `docproof run --report json=old.json`
    And the page "docs/a.adoc" gets these sections:
      | Zero  | right                |
      | One   | wrong                |
      | Two   | right                |
      | Three | wrong in another way |
      | Five  | right                |
    And I have run `docproof run --report json=new.json`
    When I run `docproof diff old.json new.json`
    Then it exits with 1
    And it says "1 regressed, 1 failing in a new way, 1 fixed, 1 new, 1 gone"
    When I run `docproof diff new.json new.json`
    Then it exits with 0
    When I run `docproof report old.json new.json --report html=trend.html`
    Then "trend.html" holds "Trend of engine:7"

  Scenario: Shards merge into the result of one run, and a missing one is named
    Given I have run `docproof run --report json=whole.json`
    And I have run `docproof run --shard 1/2 --report json=1.json`
    Then it says "3 scenarios"
    Given I have run `docproof run --shard 2/2 --report json=2.json`
    When I run `docproof report 2.json 1.json --report json=merged.json`
    Then it exits with 1
    And "merged.json" and "whole.json" are the same result but for the times
    When I run `docproof report 1.json`
    Then it exits with 2
    And it says "shard 2/2 of engine:7 (7.3.0) is missing"

  Scenario: Workers change no outcome
    Given I have run `docproof run --report json=one.json`
    When I run `docproof run --workers 2 --report json=two.json`
    Then "one.json" and "two.json" are the same result but for the times

  Scenario: Two targets make a matrix
    Given the engine is served
    And I have run `docproof run --target SERVER --report json=served.json`
    And I have run `docproof run --report json=bundled.json`
    When I run `docproof report bundled.json served.json --report html=matrix.html`
    Then it exits with 0
    And "matrix.html" holds "Compatibility by API"

  Scenario: A result of a later docproof is refused
    Given the file "later.json" has:
      """
      { "schemaVersion": 2, "scenarios": [] }
      """
    When I run `docproof diff later.json later.json`
    Then it exits with 2
    And it says "schema version 2, and this docproof knows up to 1"

  Scenario: A scenario that passes on a later try is flaky
    Given a server that fails one moody request, and interrupts docproof at a slow one
    And the page "b.adoc" has these sections:
      | Mood | moody |
    When I run `docproof run b.adoc --target SERVER --retry 1`
    Then it exits with 0
    And it says "FLAKY  Mood"

  Scenario: Ctrl-C still writes the reports
    Given a server that fails one moody request, and interrupts docproof at a slow one
    And the page "b.adoc" has these sections:
      | Wait | slow |
    When I run `docproof run b.adoc --target SERVER --report json=r.json`
    Then it exits with 130
    And "r.json" holds '"incomplete": "the run was interrupted"'
