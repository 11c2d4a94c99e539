/** The solution of any model as JSON, as CSV and in the report. */
package dev.kinbo.model.io;
