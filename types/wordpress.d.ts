// Gaps in WordPress's own types, mended once. Only what both 6.8 and 7.1 provide belongs here.
import type { Block, BlockEditProps } from '@wordpress/blocks';
import type { ComponentType, ReactElement } from 'react';

declare module '@wordpress/blocks' {
	/** Each transform names the attributes that it takes. */
	interface BlockToBlock {
		type: 'block';
		blocks: string[];
		isMultiBlock?: boolean;
		isMatch?: ( attributes: never, block: Block ) => boolean;
		transform?: (
			attributes: never,
			innerBlocks: Block[]
		) => Block | Block[];
		__experimentalConvert?: ( block: Block ) => Block;
	}

	interface ShortcodeToBlock {
		type: 'shortcode';
		tag: string;
		isMatch?: ( attributes: never ) => boolean;
		transform: (
			attributes: {
				named: Record< string, string | undefined >;
				numeric: string[];
			},
			match: { shortcode: { content?: string } }
		) => Block;
	}

	interface FilesToBlock {
		type: 'files';
		isMatch: ( files: File[] ) => boolean;
		transform: ( files: File[] ) => Block;
	}

	type Transform = BlockToBlock | ShortcodeToBlock | FilesToBlock;

	interface Transforms {
		from?: Transform[];
		to?: Transform[];
	}

	/**
	 * The published type asks for the title and attributes too, which the server has already sent.
	 * @param name
	 * @param settings
	 * @param settings.icon
	 * @param settings.edit
	 * @param settings.save
	 * @param settings.transforms
	 * @param settings.deprecated
	 */
	function registerBlockType< Attributes extends Record< string, unknown > >(
		name: string,
		settings: {
			icon: ReactElement;
			edit: ComponentType< BlockEditProps< Attributes > >;
			save: ( props: {
				attributes: Attributes;
				innerBlocks?: Block[];
			} ) => ReactElement | null;
			transforms?: Transforms;
			/** Each has attributes of its own type. */
			deprecated?: {
				apiVersion: number;
				attributes: Record< string, unknown >;
				supports: Record< string, unknown >;
				save: ( props: { attributes: never } ) => ReactElement | null;
				migrate?: ( ...old: never[] ) => unknown;
				isEligible?: ( ...old: never[] ) => boolean;
			}[];
		}
	): void;
}

declare module 'react' {
	interface CSSProperties {
		[ property: `--${ string }` ]: string | number | undefined;
	}
}
