/** Results for people and their tools: an HTML page, a workbook and GeoJSON. */
@NullMarked
package org.hubcover.cli.internal.report;

import org.jspecify.annotations.NullMarked;
