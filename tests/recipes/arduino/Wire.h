struct TwoWire {
} Wire;
