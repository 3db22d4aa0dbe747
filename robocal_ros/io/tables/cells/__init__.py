"""From a file to a `Table` of cells under headers, however it was saved."""
