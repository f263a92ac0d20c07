import { icon } from '../../common/registration/icon';

export const tableIcon = icon(
	'M3 4h18v16H3Zm1.5 5v4H9V9Zm6 0v4h9V9Zm-6 5.5v4H9v-4Zm6 0v4h9v-4Z'
);
export const mergeIcon = icon(
	'M2 11.25h4.5V7.5L11 12l-4.5 4.5v-3.75H2Zm20 0h-4.5V7.5L13 12l4.5 4.5v-3.75H22Z'
);
export const splitIcon = icon(
	'M11.25 4h1.5v16h-1.5ZM9.5 11.25H6.5V8l-4 4 4 4v-3.25h3Zm5 0h3V8l4 4-4 4v-3.25h-3Z'
);
