import { TextControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { withOwnStyle } from '../../common/attributes/own-style';
import { Choice } from '../../common/controls/choice';
import { ColumnsControl } from '../../common/controls/columns';
import { FIELD, type ControlProps } from '../../common/controls/control-props';
import { SettingsPanel } from '../../common/controls/settings-panel';
import {
	LinkIcons,
	PortraitSize,
	shapeLabels,
} from '../../common/portrait/controls';
import { portraitShapeIn } from '../../common/portrait/shape';
import type { Attributes } from './attributes';

export function Controls( {
	attributes: { columns, maxMembers, style },
	setAttributes,
}: ControlProps< Attributes > ) {
	return (
		<>
			<SettingsPanel title={ __( 'Settings', 'ashlar-blocks' ) }>
				<ColumnsControl
					value={ columns }
					onChange={ ( next ) => setAttributes( { columns: next } ) }
				/>
				<TextControl
					{ ...FIELD }
					type="number"
					min={ 1 }
					label={ __( 'Most members', 'ashlar-blocks' ) }
					help={ __(
						'Leave it empty for no limit. Nobody is removed.',
						'ashlar-blocks'
					) }
					value={ maxMembers ?? '' }
					onChange={ ( text ) =>
						setAttributes( {
							maxMembers:
								Math.max( 0, parseInt( text, 10 ) ) ||
								undefined,
						} )
					}
				/>
			</SettingsPanel>
			<SettingsPanel
				group="styles"
				title={ __( 'Portraits and links', 'ashlar-blocks' ) }
			>
				<Choice
					label={ __( 'Portrait shape', 'ashlar-blocks' ) }
					value={ portraitShapeIn( style ) ?? '' }
					options={ {
						'': __( 'Each member’s own', 'ashlar-blocks' ),
						...shapeLabels(),
					} }
					onChange={ ( shape ) =>
						setAttributes( {
							style: withOwnStyle( style, {
								portraitShape: shape || undefined,
							} ),
						} )
					}
				/>
				<PortraitSize style={ style } onChange={ setAttributes } />
				<LinkIcons style={ style } onChange={ setAttributes } />
			</SettingsPanel>
		</>
	);
}
