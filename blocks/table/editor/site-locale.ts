import { config } from '../../../common/config/config';
import { intlLocale } from '../../../common/text/locale';

declare global {
	interface AshlarConfig {
		/** See blocks/table/server/TableBlock.php. */
		table: { siteLocale: string };
	}
}

/** The language that visitors read, which need not be the author's. */
export const siteLocale = (): string =>
	intlLocale( config( 'table' )?.siteLocale.replace( '_', '-' ) ?? '' );
