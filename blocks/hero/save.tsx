import { useBlockProps } from '@wordpress/block-editor';
import { ButtonWithLink, ImageField } from '../../toolkit';
import { imageFrom } from '../../common/image/image-value';
import { hideUnfinished, isEmptyLink } from '../../common/link/link-value';
import { Texts } from '../../common/saving/texts';
import {
	imageStyle,
	part,
	rootProps,
	variantOf,
	type Attributes,
} from './attributes';

export function save( { attributes }: { attributes: Attributes } ) {
	const { level, heading, text } = attributes;
	const buttons = attributes.buttons
		.filter( ( button ) => ! isEmptyLink( button ) )
		.slice( 0, 2 );
	return (
		<div { ...useBlockProps.save( rootProps( attributes ) ) }>
			<div className={ part( 'body' ) }>
				<Texts
					part={ part }
					level={ level }
					values={ { heading, text } }
				/>
				{ buttons.length > 0 && (
					<div
						className={ part( 'buttons' ) }
						{ ...hideUnfinished( ...buttons ) }
					>
						{ buttons.map( ( button, index ) => (
							<ButtonWithLink.View
								key={ index }
								variant={ variantOf( index ) }
								value={ button }
							/>
						) ) }
					</div>
				) }
			</div>
			<ImageField.View
				className={ part( 'image' ) }
				imageStyle={ imageStyle( attributes ) }
				value={ imageFrom( attributes ) }
			/>
		</div>
	);
}
