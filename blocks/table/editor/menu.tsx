import { MenuItem, ToolbarDropdownMenu } from '@wordpress/components';
import { createContext, useContext } from '@wordpress/element';
import { check } from '@wordpress/icons';
import type { ReactNode } from 'react';

const CloseContext = createContext( () => {} );

// A menu of the toolbar that is named in words: icons of rows, columns and cells all look alike.
// Its content is made only while it is open.
export function Menu( {
	label,
	children,
}: {
	label: string;
	children: ReactNode;
} ) {
	return (
		<ToolbarDropdownMenu
			icon={ null }
			label={ label }
			text={ label }
			toggleProps={ {
				showTooltip: false,
				className: 'ashlar-table-menu',
			} }
		>
			{ ( { onClose } ) => (
				<CloseContext.Provider value={ onClose }>
					{ children }
				</CloseContext.Provider>
			) }
		</ToolbarDropdownMenu>
	);
}

export const useCloseMenu = () => useContext( CloseContext );

interface ItemProps {
	label: string;
	/** Without it, the item is disabled. */
	onChoose: ( () => void ) | false | undefined;
	/** Makes it a checkbox. */
	isChecked?: boolean;
	/** Makes it one of several choices. */
	isChoice?: boolean;
	info?: string | false;
}

export function Item( {
	label,
	onChoose,
	isChecked,
	isChoice,
	info,
}: ItemProps ) {
	const close = useCloseMenu();
	const role = isChoice ? 'menuitemradio' : 'menuitemcheckbox';
	return (
		<MenuItem
			role={ isChecked === undefined ? 'menuitem' : role }
			isSelected={ isChecked }
			icon={ isChecked ? check : undefined }
			info={ info || undefined }
			aria-disabled={ ! onChoose }
			onClick={ () => {
				if ( onChoose ) {
					close();
					onChoose();
				}
			} }
		>
			{ label }
		</MenuItem>
	);
}
