/** Import from and export to other graph formats. */
package org.graphbase.server.exchange;
