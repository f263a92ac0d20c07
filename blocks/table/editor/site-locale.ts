import { config } from '../../../common/config/config';
import { intlLocale } from '../../../common/text/locale';

/** The language that visitors read, which need not be the author's. */
export const siteLocale = (): string =>
	intlLocale( config( 'table' )?.siteLocale.replace( '_', '-' ) ?? '' );
