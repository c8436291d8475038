- do:
    raw:
      method: DELETE
      path: /pantry
