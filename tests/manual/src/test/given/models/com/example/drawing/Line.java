package com.example.drawing;

public record Line(Point from, Point to) {}
