import { icon } from '../../common/registration/icon';

export const filesIcon = icon(
	'M5 3h9l5 5v13H5Zm1.5 1.5v15h11V8.6l-4.1-4.1Zm4.75 4.5h1.5v4.5H15L12 17l-3-3.5h2.25Z'
);
