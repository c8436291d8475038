/** For a repository that has no example yet. */
export const SAMPLE_PAGE = `= Finding a recipe

Store a recipe, and refresh so that searches see it:

[source,console]
----
PUT /recipes/_doc/1?refresh
{ "title": "Leek and potato soup" }
----

Count the recipes that mention soup:

[source,console]
----
GET /recipes/_count
{ "query": { "match": { "title": "soup" } } }
----
// TEST[continued]

There is one. Change the number below, run docproof again, and see it fail.

[source,console-result]
----
{
  "count": 1,
  "_shards": { "total": 1, "successful": 1, "skipped": 0, "failed": 0 }
}
----
`;
