import { readCsv } from '../../../common/csv/read-csv';
import { textToHtml } from '../../../common/text/rich-text';
import type { Grid } from '../grid/grid';
import { checkSize } from '../grid/shape';
import { TITLE_LINES } from './trim';
import type { Progress, Reading, Request } from './types';

/**
 * Reads the cells of a CSV or TSV file.
 *
 * @param request  The file, and the author's choices.
 * @param reading  Gets what is detected.
 * @param progress Hears how far it is.
 */
export const readText = (
	request: Request,
	reading: Reading,
	progress: Progress
): Grid =>
	readCsv(
		{ ...request, languages: request.languages ?? [ request.locale ] },
		reading,
		( { rows, filledRows, width, fraction } ) => {
			checkSize( filledRows - TITLE_LINES, width );
			if ( rows % 1000 === 999 ) {
				progress( fraction );
			}
		}
	).map( ( { cells } ) =>
		cells.map( ( cell ) => ( { content: textToHtml( cell ) } ) )
	);
