import { downloadBlob } from '@wordpress/blob';
import { cleanForSlug } from '@wordpress/url';
import { toPlainText } from '../../../common/text/plain-text';
import type { Attributes } from '../attributes';
import { readTable } from '../grid/stored';
import { toDelimited } from './delimited';

/** Without it Excel reads UTF-8 as the system's code page. */
const BOM = '\ufeff';

export function exportCsv( attributes: Attributes ): void {
	downloadBlob(
		`${ cleanForSlug( toPlainText( attributes.caption ) ) || 'table' }.csv`,
		`${ BOM }${ toDelimited( readTable( attributes ).grid, ',' ) }\r\n`,
		'text/csv;charset=utf-8'
	);
}
