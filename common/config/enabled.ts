import { config } from './config';

declare global {
	interface AshlarConfig {
		/** Whether each of our extensions and its options is on. See includes/Extensions/Extensions.php. */
		extensions: Record< string, boolean >;
	}
}

export const isEnabled = (
	name: 'table' | 'quote' | 'brandLock' | 'replaceRounded'
) => !! config( 'extensions' )?.[ name ];
