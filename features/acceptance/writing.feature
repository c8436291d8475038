Feature: The writer's loop

  Background:
    Given the page "a.adoc" has these sections:
      | One | right |
      | Two | wrong |

  Scenario: The scenario at a line
    When I run `docproof run a.adoc:12`
    Then it exits with 0
    And it says "1 scenario: 1 passed"
    When I run `docproof run a.adoc:1`
    Then it exits with 2
    And it says "Scenarios start at: 4, 18"

  Scenario: What changed since a git ref
    Given the file "docproof.yaml" has:
      """
      setups: setups
      """
    And the file "setups/stock.console" has:
      """
      PUT /stock
      """
    And the page "b.adoc" has these sections:
      | Stock | in need of a fixture |
    And all is committed
    When I run `docproof run --changed HEAD`
    Then it exits with 0
    And it says "0 scenarios"
    Given I replace "/stock" with "/stock?pretty" in "setups/stock.console"
    And the page "new.adoc" has these sections:
      | New | right |
    When I run `docproof run --changed HEAD`
    Then it exits with 0
    And it says "2 scenarios"
    When I run `docproof run --changed nowhere`
    Then it exits with 2

  Scenario: Watching runs the page that is saved
    When I start `docproof run --watch`
    Then it says "Watching"
    When the page "b.adoc" gets these sections:
      | Fresh | right |
    Then it says "1 scenario: 1 passed"
    When I press Ctrl-C
    Then it exits with 0

  Scenario: Updating a page
    When I run `docproof run --update`
    Then it exits with 0
    And it says '+{ "size": 1 }'

  Scenario Outline: A repository is set up with its known failures, and no file is replaced
    When I run `docproof init --ci <system>`
    Then it says "1 page with examples"
    And "<job>" holds "docproof run --config docproof.yaml --baseline docproof-baseline.yaml"
    When I run `docproof run --baseline docproof-baseline.yaml`
    Then it exits with 0
    Given I replace "Paths are" with "My paths are" in "docproof.yaml"
    When I run `docproof init`
    Then "docproof.yaml" holds "My paths are"

    Examples:
      | system | job                            |
      | github | .github/workflows/docproof.yml |
      | gitlab | .gitlab-ci.yml                 |

  Scenario: Generated features are checked for being current
    Given I have run `docproof extract --out features`
    Then "features/a.adoc.feature" holds "Then the response matches line 12:"
    When I run `docproof extract --out features --check`
    Then it exits with 0
    Given I replace "One" with "First" in "a.adoc"
    When I run `docproof extract --out features --check`
    Then it exits with 1

  Scenario Outline: A slip gets a suggestion
    When I run `docproof <words>`
    Then it exits with 2
    And it says '<advice>'

    Examples:
      | words                    | advice                  |
      | run --baslin x           | Did you mean --baseline |
      | rnu                      | Did you mean run        |
      | run --report juint=x.xml | Did you mean "junit"    |
      | run --target engin       | Did you mean "engine"   |
      | run --shard 3/2          | I from 1 to N           |

  Scenario: A slip in the config names its line
    Given the file "docproof.yaml" has:
      """
      pages: ["*.adoc"]
      engine:
        verison: "7.6.0"
      """
    When I run `docproof run`
    Then it exits with 2
    And it says 'docproof.yaml:3: engine.verison: unknown key. Did you mean "version"?'

  Scenario: Help has examples
    When I run `docproof run --help`
    Then it exits with 0
    And it says "docproof run docs/search.adoc:41"

  Scenario: NO_COLOR is honoured
    Given the variable FORCE_COLOR is "1"
    When I run `docproof run`
    Then its output is coloured
    Given the variable NO_COLOR is "1"
    When I run `docproof run`
    Then its output is plain
