import { config } from '../../../common/config/config';
import { localeOf } from '../../../common/text/locale';

declare global {
	interface AshlarConfig {
		/** See blocks/table/server/TableBlock.php. */
		table: { siteLocale: string };
	}
}

/** The languages that the author's files are likely to be in. */
export const authorLanguages = (): string[] => [
	localeOf(),
	config( 'table' )?.siteLocale ?? '',
];
