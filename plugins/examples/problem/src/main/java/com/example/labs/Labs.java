package com.example.labs;

/**
 * An instance of low-autocorrelation binary sequences: choose so many signs s, each +1 or -1, with
 * the least energy. That is the sum of C(k)² over the lags k from 1, where C(k) = Σ s[i] s[i + k].
 */
public record Labs(int length) {}
