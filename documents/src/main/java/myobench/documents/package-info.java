/** Reads YAML, JSON and tables into records, with errors that name the line, and writes output atomically. */
package myobench.documents;
