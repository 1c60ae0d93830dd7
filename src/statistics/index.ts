export type { StatisticsOptions } from '../../types/statistics.js';
export { correlation, covariance, standardDeviations } from './spread.js';
