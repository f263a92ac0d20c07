import { speak } from '@wordpress/a11y';
import { ComboboxControl } from '@wordpress/components';
import { useDebounce } from '@wordpress/compose';
import { useEntityRecords } from '@wordpress/core-data';
import { useState } from '@wordpress/element';
import { decodeEntities } from '@wordpress/html-entities';
import { __ } from '@wordpress/i18n';
import { FIELD } from '../../common/controls/control-props';
import type { User } from './fill-from-user';

export function UserPicker( { onPick }: { onPick: ( user: User ) => void } ) {
	const [ search, setSearch ] = useState( '' );
	const searchSoon = useDebounce( setSearch, 250 );
	// In the `view` context the server lists exactly the users whom this author may see.
	const { records, isResolving, status } = useEntityRecords< User >(
		'root',
		'user',
		{
			context: 'view',
			per_page: 50,
			_fields: 'id,name,description,url',
			...( search && { search } ),
		}
	);

	function pick( id: string | null | undefined ) {
		const user = records?.find( ( record ) => String( record.id ) === id );
		if ( user ) {
			onPick( user );
			speak( __( 'Profile copied.', 'ashlar-blocks' ) );
		}
	}

	return (
		<ComboboxControl
			{ ...FIELD }
			label={ __( 'Fill from a user', 'ashlar-blocks' ) }
			help={
				status === 'ERROR'
					? __(
							'The site did not list its users. Type the details in instead.',
							'ashlar-blocks'
						)
					: __(
							'Copies the name, description and website once.',
							'ashlar-blocks'
						)
			}
			allowReset={ false }
			isLoading={ isResolving }
			value={ null }
			options={ ( records ?? [] ).map( ( user ) => ( {
				value: String( user.id ),
				label: decodeEntities( user.name ),
			} ) ) }
			onFilterValueChange={ searchSoon }
			onChange={ pick }
		/>
	);
}
