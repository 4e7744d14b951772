# What the controllers' signatures cannot say: the bodies that are read strictly, or streamed. ApiDescription loads it.
openapi: 3.0.1
info:
  title: Drivetree
  version: v1
  description: >-
    Models, their results, scenarios, members and history. Make a token under Your account, and give it to Authorize.
    An unknown field, op or query parameter is refused by name. Every error is an RFC 9457 problem document.
servers:
  - url: /
security:
  - token: []
tags:
  - {name: Models, description: 'Your list of models, and the bin'}
  - {name: Files and results, description: Reading a model}
  - {name: Edits, description: Changing a model}
  - {name: Scenarios, description: 'Scenarios, studies, and who sees them'}
  - {name: Analyses and runs, description: 'Questions to a model, as stored jobs'}
  - {name: Datasources, description: 'Data files, their loads, and who has them'}
  - {name: Members, description: Who is on a model}
  - {name: History, description: Revisions and named versions}
  - {name: Comments, description: Remarks on nodes}
  - {name: Account, description: The token's owner}

components:
  securitySchemes:
    token: {type: http, scheme: bearer}

  responses:
    Problem:
      description: >-
        400: unusable input. 401: no good token. 403: your role does not allow it. 404: it does not exist, or is not
        shared with you. 409: it crosses someone else's edit. 413: the body is too large. 503: the database is away, or
        the results are not ready.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}

  schemas:
    Problem:
      type: object
      required: [title, status, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: 'What went wrong, for a person to read'}
        edit: {type: integer, description: 'Which edit of a batch was refused, from 0'}
        theirs: {type: string, description: 'For a crossed edit, the value that is stored'}
        mine: {type: string, description: 'For a crossed edit, the value that was sent'}
      example:
        type: about:blank
        title: Bad Request
        status: 400
        detail: 'edits[1]: There is no node [Prise]. Did you mean [Price]?'
        edit: 1

    ModelFile:
      type: object
      required: [format]
      properties:
        format: {type: integer, minimum: 1, maximum: 1}
        name: {type: string}
        description: {type: string}
        timeline: {$ref: '#/components/schemas/Timeline'}
        datasources: {type: array, items: {$ref: '#/components/schemas/DatasourceLink'}}
        dimensions: {type: array, items: {$ref: '#/components/schemas/Dimension'}}
        pages: {type: array, items: {$ref: '#/components/schemas/Page'}}
        nodes: {type: array, items: {$ref: '#/components/schemas/Node'}}
        notes: {type: array, items: {$ref: '#/components/schemas/Note'}}
        studies: {type: array, items: {$ref: '#/components/schemas/Study'}}
        scenarios: {type: array, items: {$ref: '#/components/schemas/Scenario'}}
      example:
        format: 1
        name: Stall
        timeline: {start: '2027-01-01', step: month, periods: 3}
        nodes:
          - {name: Price, kind: number, value: 3, unit: $}
          - {name: Units, kind: series, values: [100, 130, 160]}
          - {name: Sales, kind: formula, formula: '[Price] * [Units]'}

    Timeline:
      type: object
      properties:
        start: {type: string, description: 'A date, or one with a time', example: '2027-01-01'}
        step: {type: string, enum: [hour, day, week, month, quarter, year]}
        periods: {type: integer, minimum: 1}
        yearStart: {type: integer, minimum: 1, maximum: 12, description: The fiscal year's first month}
        actualsUntil: {type: string, description: Periods that start on or before this date take their actuals}

    Page:
      type: object
      required: [name]
      properties:
        name: {type: string}
        parent: {type: string, description: Another page's name}

    Note:
      type: object
      required: [text]
      properties:
        text: {type: string}
        page: {type: string}
        x: {type: number}
        'y': {type: number}

    Dimension:
      type: object
      required: [name]
      properties:
        name: {type: string}
        in: {type: array, items: {type: string}, description: The dimensions that it is in. Its items' parents imply them}
        items: {type: array, items: {$ref: '#/components/schemas/Item'}}
      example: {name: Product, items: [Tea, Cake]}

    Item:
      oneOf:
        - {type: string}
        - type: object
          required: [name]
          properties:
            name: {type: string}
            in: {type: object, additionalProperties: {type: string}, description: 'Its parents, by their dimensions'}

    DimensionList:
      type: object
      properties:
        dimensions: {type: array, items: {$ref: '#/components/schemas/Dimension'}}
        nodes:
          type: object
          description: For each node that has dimensions, their names
          additionalProperties: {type: array, items: {type: string}}
      example:
        dimensions: [{name: Product, items: [Tea, Cake]}]
        nodes: {Price: [Product], Sales: [Product]}

    Node:
      type: object
      description: >-
        A number needs `value`, a series `values`, a formula `formula`, a prior `of`, a datasource `datasource`,
        and a library node `nodeId`.
      required: [name, kind]
      properties:
        name: {type: string}
        kind: {type: string, enum: [number, series, formula, prior, datasource, calculator, library]}
        value: {type: number}
        slider:
          type: object
          required: [min, max]
          properties: {min: {type: number}, max: {type: number}, step: {type: number}}
        values: {type: array, items: {type: number, nullable: true}}
        fill: {type: string, enum: [zero, forward, linear]}
        by: {type: array, items: {type: string}, description: The dimensions that it is broken down by}
        cells:
          type: array
          description: The cells that differ from its own value or values
          items:
            type: object
            required: [at]
            properties:
              at:
                description: An item for each of by, in that order, or the items by their dimensions
                oneOf: [{type: array, items: {type: string}}, {type: object, additionalProperties: {type: string}}]
              value: {type: number}
              values: {type: array, items: {type: number, nullable: true}}
        formula: {type: string}
        inputs: {type: array, items: {type: string}, description: The names of nodes linked by hand}
        of: {type: string, description: A node's name}
        initial: {oneOf: [{type: number}, {type: string}], description: A number or a node's name}
        datasource: {type: string, description: A name among the model's datasources}
        dateColumn: {type: string}
        loads: {type: array, items: {type: string}, description: The ids of the loads to take. All by default}
        filters:
          type: array
          items:
            type: object
            required: [column, value]
            properties:
              column: {type: string}
              test: {type: string, enum: ['=', '<>', '<', '<=', '>', '>=']}
              value: {type: string}
        calculations:
          type: array
          items:
            type: object
            required: [name, expression]
            properties:
              name: {type: string}
              expression: {type: string}
              enabled: {type: boolean}
              attributes: {type: object}
        nodeId: {type: string, description: The id of a library's node}
        parameters: {type: object, description: 'Of a library node, by key: a number, text, a switch or a list'}
        copyInput: {type: boolean}
        eachInput: {type: boolean}
        onFailure: {type: string, enum: [error, skip]}
        actuals: {type: string, description: A formula for its actual periods}
        unit: {type: string}
        format: {type: string, enum: [auto, number, compact, percent, date]}
        decimals: {type: integer, minimum: 0, maximum: 10}
        rollUp: {type: string, enum: [auto, sum, average, first, last, ratio]}
        total: {type: string, enum: [auto, sum, average, min, max, ratio], description: How its cells combine}
        description: {type: string}
        publish: {type: boolean}
        row: {type: integer, description: Its place among the rows of its page in the Grid.}
        page: {type: string}
        x: {type: number}
        'y': {type: number}

    Overrides:
      type: object
      description: >-
        For each node's name, or an address such as Price{Product: Tea}, a number, a series or a formula, in which its
        own name means what it inherits
      additionalProperties:
        oneOf:
          - {type: number}
          - {type: array, items: {type: number, nullable: true}}
          - {type: string}
          - {type: object, description: 'Typed-over values, with a formula or without, as in the model file'}

    Study:
      type: object
      required: [name]
      properties:
        name: {type: string}
        description: {type: string}
        start: {type: string, description: Moves the timeline to this date}
        actualsUntil: {type: string, description: 'Its own last actual day, or none'}
        overrides: {$ref: '#/components/schemas/Overrides'}
      example: {name: Pricing, overrides: {Units: [90, 120, 150]}}

    Scenario:
      type: object
      required: [name]
      properties:
        name: {type: string}
        description: {type: string}
        parent: {type: string, description: The scenario that it inherits from}
        study: {type: string}
        start: {type: string, description: Moves the timeline to this date}
        actualsUntil: {type: string, description: 'Its own last actual day, or none'}
        overrides: {$ref: '#/components/schemas/Overrides'}
      example: {name: Dear, overrides: {Price: 4}}

    Audience:
      type: object
      properties:
        everyone: {type: boolean, description: 'Everyone on the model, now and later'}
        readers: {type: array, items: {type: string}, description: Usernames of people on the model}
      example: {everyone: false, readers: [grace]}

    ScenarioList:
      type: object
      properties:
        scenarios:
          type: array
          items:
            allOf:
              - $ref: '#/components/schemas/Scenario'
              - type: object
                properties:
                  id: {type: integer}
                  author: {type: string, nullable: true, description: 'A username, or null once they have left the model'}
                  audience: {$ref: '#/components/schemas/Audience'}
      example:
        scenarios:
          - {id: 5, name: Dear, overrides: {Price: 4}, author: ada, audience: {everyone: false, readers: [grace]}}

    StudyList:
      type: object
      properties:
        studies:
          type: array
          items:
            allOf:
              - $ref: '#/components/schemas/Study'
              - type: object
                properties:
                  id: {type: integer}
                  author: {type: string, nullable: true, description: 'A username, or null once they have left the model'}
      example:
        studies:
          - {id: 7, name: Pricing, overrides: {Units: [90, 120, 150]}, author: ada}

    Results:
      type: object
      properties:
        scenario: {type: string}
        periods: {type: array, items: {type: string}, description: Each period's start}
        labels: {type: array, items: {type: string}, description: 'With per, the name of each quarter or year'}
        partial: {type: array, items: {type: boolean}, description: 'With per, whether the timeline covers only a part of each'}
        rollUps:
          type: object
          description: With per, how each node was rolled up, and whether that is a guess
          additionalProperties: {type: object, properties: {rollUp: {type: string}, guess: {type: boolean}}}
        warnings:
          type: array
          description: About these nodes and all that drives them. Left out where there are none
          items:
            type: object
            properties:
              message: {type: string}
              origin: {type: string}
              cell: {type: string}
              in: {type: string, enum: [actuals, inherited, cell_override]}
              span: {type: array, items: {type: integer}}
              replacement: {type: string, description: Would probably mend it in place of the span}
        nodes:
          type: object
          description: For each node's name or address, a value per period. The bare name of a node with dimensions is its total
          additionalProperties:
            type: array
            items:
              oneOf:
                - {type: number}
                - {type: string}
                - {$ref: '#/components/schemas/ErrorValue'}
                - {$ref: '#/components/schemas/Array'}
                - {$ref: '#/components/schemas/Table'}
                - {type: object, required: [dict], properties: {dict: {type: object}}}
                - {type: object, required: [tables], properties: {tables: {type: array, items: {$ref: '#/components/schemas/Table'}}}}
      example:
        scenario: Baseline
        periods: ['2027-01-01', '2027-02-01', '2027-03-01']
        nodes: {Price: [3, 3, 3], Units: [100, 130, 160], Sales: [300, 390, 480]}

    Array:
      type: object
      required: [rows]
      properties:
        rows: {type: array, items: {type: string}}
        columns: {type: array, items: {type: string}}
        values: {type: array, items: {type: array, items: {type: number}}, description: Row by row}

    Table:
      type: object
      properties:
        columns:
          type: array
          items:
            type: object
            properties:
              name: {type: string}
              type: {type: string, enum: [integer, float, text, bool, datetime, timedelta, complex]}
              values: {type: array, items: {anyOf: [{type: number, nullable: true}, {type: string}, {type: boolean}]}}
              attributes: {type: object}

    DatasourceLink:
      type: object
      description: Without an id, it is your datasource of that name. A server reads files only from a zip.
      required: [name]
      properties:
        name: {type: string}
        id: {type: string, format: uuid}
        revision: {type: integer, description: Holds the model to the data as it was then}
        file: {type: string}
        loads: {type: array, items: {type: object, properties: {id: {type: string}, file: {type: string}}}}
        read:
          type: object
          description: How to read its files. Whatever is left out is detected.
          properties:
            periodsAcross:
              type: boolean
              description: Accounts run down and periods across. The table gets the label columns, Section, Date and Value, and no totals.
          additionalProperties: true

    DatasourceName:
      type: object
      required: [name]
      properties:
        name: {type: string}
      example: {name: Till}

    ErrorValue:
      type: object
      properties:
        error: {type: string, example: div0}
        message: {type: string}
        origin: {type: string, description: The node where it began}
        cell: {type: string, description: The cell of that node, example: '{Shop: Leeds}'}
        in: {type: string, enum: [actuals, inherited, cell_override], description: Where the span is not in its own formula}
        span: {type: array, items: {type: integer}, description: Its start and end in that node's formula}

    Batch:
      type: object
      required: [edits]
      properties:
        edits: {type: array, maxItems: 10000, items: {$ref: '#/components/schemas/Edit'}}
        revision:
          type: integer
          description: >-
            The revision that you were looking at. Setting a field that someone has changed since then is refused with
            409, and their renames of nodes, dimensions and items are followed.
      example:
        edits:
          - {op: add, node: {name: Rent, kind: number, value: 120}}
          - {op: add, node: {name: Profit, kind: formula, formula: '[Sales] - [Rent]'}}
          - {op: set, node: Price, field: value, value: 3.5}

    Edit:
      type: object
      required: [op]
      description: |
        Things are named as the edits before have left them.

        | `op` | Fields |
        |---|---|
        | `add` | `node`, as in the model file |
        | `set` | `node`, `field`, `value`; optionally `scenario` or `study` |
        | `rename` | `node`, `to` |
        | `delete` | `node` |
        | `link`, `unlink` | `from`, `to` |
        | `setModel` | `field`, `value` |
        | `addPage`, `addScenario`, `addStudy` | `page`, `scenario` or `study`, as in the model file |
        | `setPage`, `setScenario`, `setStudy` | `page`, `scenario` or `study`; `field`, `value` |
        | `deletePage`, `deleteScenario`, `deleteStudy` | `page`, `scenario` or `study` |
        | `cloneScenario` | `scenario`, `to` |
        | `override` | `scenario` or `study`; `node`, `value` |
        | `reset` | `scenario` or `study`; `node` |
        | `applyToParent` | `scenario` |
        | `addDimension` | `dimension`, as in the model file |
        | `setDimension` | `dimension`, `field` (`name` or `in`), `value` |
        | `deleteDimension` | `dimension` |
        | `addItem` | `dimension`; `item`, as in the model file |
        | `setItem` | `dimension`, `item`, `field` (`name`, `in` or `place`), `value` |
        | `deleteItem` | `dimension`, `item` |
        | `breakDown` | `node`, `by`; optionally `keepTotal` |

        In `set`, `override` and `reset`, `node` may be an address such as `Price{Product: Tea}`.
      properties:
        op:
          type: string
          enum: [add, set, rename, delete, link, unlink, setModel, addPage, setPage, deletePage, addScenario,
                 setScenario, deleteScenario, addStudy, setStudy, deleteStudy, cloneScenario, override, reset,
                 applyToParent, addDimension, setDimension, deleteDimension, addItem, setItem, deleteItem, breakDown]
        node: {oneOf: [{type: string}, {$ref: '#/components/schemas/Node'}]}
        page: {oneOf: [{type: string}, {$ref: '#/components/schemas/Page'}]}
        scenario: {oneOf: [{type: string}, {$ref: '#/components/schemas/Scenario'}]}
        study: {oneOf: [{type: string}, {$ref: '#/components/schemas/Study'}]}
        dimension: {oneOf: [{type: string}, {$ref: '#/components/schemas/Dimension'}]}
        item: {$ref: '#/components/schemas/Item'}
        by: {type: array, items: {type: string}}
        keepTotal: {type: boolean, description: 'Splits the numbers evenly, where they would be repeated'}
        field: {type: string, description: A field's name in the model file}
        value:
          description: As the model file spells that field. null means its default
          anyOf:
            - {type: number, nullable: true}
            - {type: string}
            - {type: boolean}
            - {type: array, items: {anyOf: [{type: number, nullable: true}, {type: string}]}}
            - {type: object}
        from: {type: string}
        to: {type: string}

    Role:
      type: string
      enum: [viewer, planner, editor, owner]

    Grant:
      type: object
      required: [username, role]
      properties:
        username: {type: string}
        role: {$ref: '#/components/schemas/Role'}
      example: {username: grace, role: planner}

    VersionName:
      type: object
      required: [name]
      properties:
        name: {type: string}
      example: {name: Sent to the bank}

    Remark:
      type: object
      required: [node, text]
      properties:
        node: {type: string}
        scenario: {type: string, description: Baseline by default}
        text: {type: string, maxLength: 5000}
      example: {node: Price, text: 'Is this with tax?'}

    Question:
      type: object
      description: |
        Its fields depend on its kind. All but a study take a period, and all but a study and a variance a scenario.
        - sweep: vary (node, from, to, step) and nodes
        - tornado: node, and optionally by
        - seek: node, vary (node, low, high), and a target or a goal
        - simulate: node and samples, and optionally seed and threshold
        - variance: node, from and to
        - study: optionally study and nodes
      required: [kind]
      properties:
        kind: {type: string, enum: [sweep, tornado, seek, simulate, variance, study]}
        node: {type: string, description: "The result: a node, or a cell or subtotal such as Revenue{Region: North}"}
        nodes: {type: array, items: {type: string}}
        scenario: {type: string, description: Baseline by default}
        period: {type: integer, description: From 0. The last by default}
        per: {type: string, enum: [period, month, quarter, year, all], description: What period counts}
        vary:
          type: array
          items:
            type: object
            required: [node]
            properties:
              node: {type: string}
              from: {type: number}
              to: {type: number}
              step: {type: number}
              low: {type: number}
              high: {type: number}
        by: {type: number, description: Per cent. 10 by default}
        split: {type: array, items: {type: string}, description: The dimensions that a tornado or a variance splits its drivers by}
        goal: {type: string, enum: [target, minimise, maximise]}
        target: {type: number}
        samples: {type: integer}
        seed: {type: integer, format: int64}
        threshold: {type: number}
        from: {type: string, description: A scenario. Baseline by default}
        to: {type: string, description: A scenario}
        study: {type: string, description: Baseline and every scenario by default}
      example: {kind: sweep, nodes: [Sales], vary: [{node: Price, from: 1, to: 3, step: 0.5}]}

    Report:
      type: object
      description: Its fields depend on the question's kind, and are listed in docs/analysis.md.
      example: {columns: [Price, Sales], values: [[1, 10], [1.5, 15]]}
