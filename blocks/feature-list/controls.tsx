import { BlockControls, HeadingLevelDropdown } from '@wordpress/block-editor';
import { __ } from '@wordpress/i18n';
import { Choice } from '../../common/controls/choice';
import { ColumnsControl } from '../../common/controls/columns';
import type { ControlProps } from '../../common/controls/control-props';
import { LookColorPanel, LookSize } from '../../common/controls/look-controls';
import { SettingsPanel } from '../../common/controls/settings-panel';
import type { Attributes } from './attributes';

export function Controls( {
	attributes: { display, columns, level, style },
	setAttributes,
}: ControlProps< Attributes > ) {
	return (
		<>
			<BlockControls group="block">
				<HeadingLevelDropdown
					options={ [ 0, 2, 3, 4, 5, 6 ] }
					value={ level }
					onChange={ ( next ) => setAttributes( { level: next } ) }
				/>
			</BlockControls>
			<SettingsPanel title={ __( 'Settings', 'ashlar-blocks' ) }>
				<Choice
					label={ __( 'Show as', 'ashlar-blocks' ) }
					value={ display }
					options={ {
						grid: __( 'Grid', 'ashlar-blocks' ),
						list: __( 'List', 'ashlar-blocks' ),
					} }
					onChange={ ( next ) => setAttributes( { display: next } ) }
				/>
				{ display === 'grid' && (
					<ColumnsControl
						value={ columns }
						onChange={ ( next ) =>
							setAttributes( { columns: next } )
						}
					/>
				) }
			</SettingsPanel>
			<LookColorPanel
				title={ __( 'Icons', 'ashlar-blocks' ) }
				label={ __( 'Icon color', 'ashlar-blocks' ) }
				name="iconColor"
				style={ style }
				onChange={ setAttributes }
			>
				<LookSize
					label={ __( 'Icon size (px)', 'ashlar-blocks' ) }
					name="iconSize"
					min={ 24 }
					max={ 128 }
					initialPosition={ 48 }
					style={ style }
					onChange={ setAttributes }
				/>
			</LookColorPanel>
		</>
	);
}
