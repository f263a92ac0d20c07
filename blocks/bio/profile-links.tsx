import { speak } from '@wordpress/a11y';
import { Button, ToolbarButton } from '@wordpress/components';
import { useEffect, useRef } from '@wordpress/element';
import { __, isRTL, sprintf } from '@wordpress/i18n';
import { arrowLeft, arrowRight, plus, trash } from '@wordpress/icons';
import { ButtonWithLink, type LinkValue } from '../../toolkit';
import { isEmptyLink } from '../../toolkit/link/link-value';
import { part } from './markup';

interface Props {
	links: LinkValue[];
	onChange: ( links: LinkValue[] ) => void;
	isEditing: boolean;
}

export function ProfileLinks( { links, onChange, isEditing }: Props ) {
	const listRef = useRef< HTMLUListElement >( null );
	const focusRef = useRef< number >();

	// The item after the last link is the button that adds one.
	useEffect( () => {
		if ( focusRef.current !== undefined ) {
			listRef.current?.children[ focusRef.current ]
				?.querySelector< HTMLElement >( 'a, button' )
				?.focus();
			focusRef.current = undefined;
		}
	}, [ links ] );

	function change( next: LinkValue[], focus: number ) {
		focusRef.current = focus;
		onChange( next );
	}

	function move( link: LinkValue, from: number, to: number ) {
		change( links.toSpliced( from, 1 ).toSpliced( to, 0, link ), to );
		speak(
			sprintf(
				/* translators: 1: an item's new position, 2: the number of items. */
				__( 'Moved to position %1$d of %2$d.', 'ashlar-blocks' ),
				to + 1,
				links.length
			)
		);
	}

	function remove( index: number ) {
		change( links.toSpliced( index, 1 ), index );
		speak( __( 'Link removed.', 'ashlar-blocks' ) );
	}

	if ( ! isEditing && links.every( isEmptyLink ) ) {
		return null;
	}
	return (
		<ul className={ part( 'links' ) } ref={ listRef }>
			{ links.map( ( link, index ) => (
				<li key={ index } hidden={ ! isEditing && isEmptyLink( link ) }>
					<ButtonWithLink
						variant="link"
						label={ sprintf(
							/* translators: %d: the link's position in the list. */
							__( 'Profile link %d', 'ashlar-blocks' ),
							index + 1
						) }
						placeholder={ __( 'Link text', 'ashlar-blocks' ) }
						value={ link }
						onChange={ ( next ) =>
							onChange( links.with( index, next ) )
						}
					>
						<ToolbarButton
							icon={ isRTL() ? arrowRight : arrowLeft }
							label={ __( 'Move link earlier', 'ashlar-blocks' ) }
							disabled={ index === 0 }
							onClick={ () => move( link, index, index - 1 ) }
						/>
						<ToolbarButton
							icon={ isRTL() ? arrowLeft : arrowRight }
							label={ __( 'Move link later', 'ashlar-blocks' ) }
							disabled={ index === links.length - 1 }
							onClick={ () => move( link, index, index + 1 ) }
						/>
						<ToolbarButton
							icon={ trash }
							label={ __(
								'Delete profile link',
								'ashlar-blocks'
							) }
							onClick={ () => remove( index ) }
						/>
					</ButtonWithLink>
				</li>
			) ) }
			{ isEditing && (
				<li>
					<Button
						className="ashlar-add-button"
						size="small"
						icon={ plus }
						onClick={ () =>
							change( [ ...links, {} ], links.length )
						}
					>
						{ __( 'Add profile link', 'ashlar-blocks' ) }
					</Button>
				</li>
			) }
		</ul>
	);
}
