import { icon } from '../../common/registration/icon';

export const tableIcon = icon(
	'M3 4h18v16H3Zm1.5 5v4H9V9Zm6 0v4h9V9Zm-6 5.5v4H9v-4Zm6 0v4h9v-4Z'
);
export const rowIcon = icon( 'M4 4h16v16H4Zm1.5 1.5v4h13v-4Zm0 9v4h13v-4Z' );
export const columnIcon = icon(
	'M4 4h16v16H4Zm1.5 1.5v13h4v-13Zm9 0v13h4v-13Z'
);
export const mergeIcon = icon(
	'M3 5h18v14H3Zm1.5 1.5v4.75H8V9l3.5 3L8 15v-2.25H4.5v4.75h15v-4.75H16V15l-3.5-3L16 9v2.25h3.5V6.5Z'
);
export const splitIcon = icon(
	'M3 5h18v14H3Zm1.5 1.5v11h6.75v-4.75H9V15l-3.5-3L9 9v2.25h2.25V6.5Zm8.25 0v4.75H15V9l3.5 3-3.5 3v-2.25h-2.25v4.75h6.75v-11Z'
);
