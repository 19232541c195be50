static __inline__ int clamp(int value, int highest) { return value > highest ? highest : value; }
