/** One operator of each kind that is not a neighborhood, for any model of groups. */
package com.example.operators;
