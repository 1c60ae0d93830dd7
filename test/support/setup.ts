import { toEqualMatrix } from 'conformable/testing';
import { expect } from 'vitest';

expect.extend({ toEqualMatrix });
