/**
 * File formats, drawings and reports. Kinbo implements the interfaces here and owns what lies
 * behind them: a plugin uses one only during the call that hands it over, on that thread, and never
 * closes it.
 */
package dev.kinbo.api.io;
