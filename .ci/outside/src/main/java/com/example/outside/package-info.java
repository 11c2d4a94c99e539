/** A program outside the build, which uses the installed modules. */
package com.example.outside;
