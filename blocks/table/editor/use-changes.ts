import { useEvent } from '@wordpress/compose';
import { useDispatch } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { useUndoStep } from '../../../common/editing/use-undo-step';
import type { Attributes } from '../attributes';
import type { Area } from '../grid/shape';
import { cellAt, setContent } from '../grid/stored';
import { isSource, keepsSource } from '../source/lock';
import { useLockNotice } from '../source/use-lock-notice';
import { cellText } from '../totals/amount';
import { updateTotals } from '../totals/footer';
import { siteLocale } from './site-locale';

/**
 * The ways to change a table's attributes. Each brings the totals up to date in the same change, so
 * that undo takes both back together.
 *
 * @param attributes    The block's attributes.
 * @param setAttributes Changes them.
 */
export function useChanges(
	attributes: Attributes,
	setAttributes: ( change: Partial< Attributes > ) => void
) {
	const setAsStep = useUndoStep( setAttributes );
	const { createInfoNotice } = useDispatch( noticesStore );

	function withTotals( change: Partial< Attributes >, column?: number ) {
		const next = { ...attributes, ...change };
		const rows = updateTotals( next, siteLocale(), column ?? attributes );
		return rows === next.rows ? change : { ...change, rows };
	}

	// Every way to change cells ends here, so this is where a source's are kept as they are.
	const sayLocked = useLockNotice();
	function isAllowed( change: Partial< Attributes > ) {
		const isLocked =
			isSource( attributes.source ) &&
			change.rows &&
			! change.source &&
			! keepsSource( attributes.rows, change.rows );
		if ( isLocked ) {
			sayLocked();
		}
		return ! isLocked;
	}

	// An undo step of its own, or one of a series. Says whether it was made.
	const commit = useEvent(
		( change: Partial< Attributes >, series?: string ) => {
			const isMade = isAllowed( change );
			if ( isMade ) {
				setAsStep( withTotals( change ), series );
			}
			return isMade;
		}
	);

	const type = useEvent( ( area: Area, content: string, isStep = false ) => {
		// A total that is typed over is the author's text from then on.
		const old = cellAt( attributes.rows, area );
		const isOver =
			old.total && cellText( old.content ) !== cellText( content );
		const rows = setContent(
			attributes.rows,
			area,
			content,
			isOver ? { total: undefined } : {}
		);
		if ( ! isAllowed( { rows } ) ) {
			return;
		}
		if ( isOver ) {
			void createInfoNotice(
				__(
					'This total is now text, and no longer follows its column. Undo to get it back.',
					'ashlar-blocks'
				),
				{ id: 'ashlar-total-ended', type: 'snackbar' }
			);
		}
		( isStep ? setAsStep : setAttributes )(
			withTotals( { rows }, area.left )
		);
	} );

	return { commit, type };
}
