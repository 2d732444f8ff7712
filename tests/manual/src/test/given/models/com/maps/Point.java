package com.maps;

public record Point(double latitude, double longitude) {}
