import { Button } from '@wordpress/components';
import { __, isRTL, sprintf } from '@wordpress/i18n';
import { chevronLeft, chevronRight } from '@wordpress/icons';
import type { Pages } from './use-pages';

export function Pager( { pages, label }: { pages: Pages; label: string } ) {
	const { from, count, shown } = pages;
	const button = ( by: number, name: string, disabled: boolean ) => (
		<Button
			size="compact"
			icon={ by > 0 === isRTL() ? chevronLeft : chevronRight }
			label={ name }
			accessibleWhenDisabled
			disabled={ disabled }
			onClick={ () => pages.turn( by ) }
		/>
	);
	return (
		<div className="ashlar-map-pager" role="group" aria-label={ label }>
			<input
				type="search"
				aria-label={ label }
				placeholder={ label }
				value={ pages.query }
				onChange={ ( { target } ) => pages.search( target.value ) }
			/>
			<span role="status">
				{ sprintf(
					/* translators: 1: the first entry that is shown, 2: the last, 3: the number of entries. */
					__( 'Editing %1$d–%2$d of %3$d', 'ashlar-blocks' ),
					Math.min( from + 1, count ),
					from + shown.length,
					count
				) }
			</span>
			{ button( -1, __( 'Previous page', 'ashlar-blocks' ), from === 0 ) }
			{ button(
				1,
				__( 'Next page', 'ashlar-blocks' ),
				from + shown.length >= count
			) }
		</div>
	);
}
