import { __ } from '@wordpress/i18n';
import { Choice } from '../controls/choice';
import { switchesFor } from '../controls/switch';
import { LengthControl } from './length-control';
import type { TableLook } from './look';

interface Props {
	look: TableLook;
	onChange: ( change: TableLook ) => void;
}

export function LookControls( { look, onChange }: Props ) {
	const toggle = switchesFor( look, onChange );
	return (
		<>
			<Choice
				label={ __( 'Borders', 'ashlar-blocks' ) }
				value={ look.borders ?? '' }
				options={ {
					'': __( 'Around every cell', 'ashlar-blocks' ),
					rows: __( 'Between rows', 'ashlar-blocks' ),
					none: __( 'No borders', 'ashlar-blocks' ),
				} }
				onChange={ ( borders ) =>
					onChange( { borders: borders || undefined } )
				}
			/>
			<LengthControl
				label={ __( 'Minimum cell width', 'ashlar-blocks' ) }
				units={ [ 'px', 'em', 'rem' ] }
				value={ look.minCellWidth }
				onChange={ ( minCellWidth ) => onChange( { minCellWidth } ) }
			/>
			{ toggle(
				'isHeaderCentered',
				__( 'Centered header', 'ashlar-blocks' )
			) }
			{ toggle(
				'hasStickyColumn',
				__( 'Sticky first column', 'ashlar-blocks' )
			) }
		</>
	);
}
