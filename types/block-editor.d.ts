// @wordpress/block-editor ships no types. This is the part of it that we use, as both 6.8 and 7.1 have it.
declare module '@wordpress/block-editor' {
	import type { Block } from '@wordpress/blocks';
	import type { ReduxStoreConfig, StoreDescriptor } from '@wordpress/data';
	import type { RichTextData } from '@wordpress/rich-text';
	import type {
		AnchorHTMLAttributes,
		CSSProperties,
		HTMLAttributes,
		ReactElement,
		ReactNode,
		Ref,
	} from 'react';

	type ElementProps = HTMLAttributes< HTMLElement >;
	type BlockProps = ElementProps & { ref?: Ref< never > };
	type Styling = { className?: string; style: CSSProperties };

	/** An attachment, as the media library or an upload reports it. */
	export interface Media {
		id?: number;
		url?: string;
		alt?: string;
		title?: string;
		caption?: string;
		width?: number;
		filesizeInBytes?: number;
		/** The file that was uploaded. Its size is 0 if that is not known. */
		ashlar_download?: { url: string; size: number };
		mime?: string;
		mime_type?: string;
		sizes?: Record< string, { url: string } >;
		media_details?: { sizes?: Record< string, { source_url: string } > };
	}

	export interface EditorSettings {
		__experimentalBlockBindingsSupportedAttributes?: Record<
			string,
			string[]
		>;
		imageDefaultSize?: string;
		imageSizes?: { slug: string; name: string }[];
		/** Missing when the user may not upload. */
		mediaUpload?: ( options: {
			filesList: File[];
			allowedTypes?: string[];
			onFileChange: ( media: ( Media | undefined )[] ) => void;
			onError: ( message: string ) => void;
		} ) => void;
	}

	interface Caret {
		clientId?: string;
		attributeKey?: string;
		offset?: number;
	}

	export const store: StoreDescriptor<
		ReduxStoreConfig<
			unknown,
			{
				__unstableMarkLastChangeAsPersistent: () => { type: string };
				__unstableMarkNextChangeAsNotPersistent: () => { type: string };
				selectBlock: ( clientId: string ) => { type: string };
				selectionChange: ( range: { start: Caret; end: Caret } ) => {
					type: string;
				};
				insertBlock: (
					block: Block,
					index: number,
					parent: string
				) => { type: string };
				removeBlock: (
					clientId: string,
					selectPrevious: boolean
				) => { type: string };
				clearSelectedBlock: () => { type: string };
				updateBlockAttributes: (
					clientId: string,
					change: object
				) => { type: string };
			},
			{
				getSettings: ( state: unknown ) => EditorSettings;
				getBlocks: ( state: unknown, parent?: string ) => Block[];
				getBlockParents: (
					state: unknown,
					clientId: string
				) => string[];
				getBlocksByName: ( state: unknown, name: string ) => string[];
				isTyping: ( state: unknown ) => boolean;
				getSelectionStart: ( state: unknown ) => Caret;
				getSelectionEnd: ( state: unknown ) => Caret;
				getBlockCount: ( state: unknown, clientId: string ) => number;
				canInsertBlockType: (
					state: unknown,
					name: string,
					parent: string
				) => boolean;
				canRemoveBlock: ( state: unknown, clientId: string ) => boolean;
				hasSelectedInnerBlock: (
					state: unknown,
					clientId: string,
					isDeep?: boolean
				) => boolean;
				getBlockAttributes: (
					state: unknown,
					clientId: string
				) => Record< string, unknown > | null;
				getBlockParentsByBlockName: (
					state: unknown,
					clientId: string,
					name: string,
					ascending: boolean
				) => string[];
			}
		>
	>;

	export const useBlockProps: {
		( props?: ElementProps & { ref?: Ref< HTMLElement > } ): BlockProps;
		save: ( props?: ElementProps ) => ElementProps;
	};
	export const useInnerBlocksProps: {
		(
			props: BlockProps,
			options: {
				allowedBlocks?: string[];
				template?: unknown[];
				defaultBlock?: { name: string; attributes: object };
				directInsert?: boolean;
				prioritizedInserterBlocks?: string[];
				orientation?: 'horizontal';
				renderAppender?: false | ( () => ReactElement );
			}
		): BlockProps;
		save: ( props: ElementProps ) => ElementProps;
	};
	export const InnerBlocks: { ButtonBlockAppender: () => ReactElement };
	export function ButtonBlockAppender( props: {
		rootClientId: string;
	} ): ReactElement;
	export function useBlockEditingMode():
		'default' | 'contentOnly' | 'disabled';
	export function useBlockEditContext(): { name: string; clientId: string };
	export function PanelColorSettings( props: {
		title: string;
		colorSettings: {
			label: string;
			value: string | undefined;
			onChange: ( color: string | undefined ) => void;
		}[];
		children?: ReactNode;
	} ): ReactElement;
	export function ColorPalette( props: {
		'aria-label': string;
		value: string | undefined;
		onChange: ( color: string | undefined ) => void;
	} ): ReactElement;
	export function BlockIcon( props: {
		icon: unknown;
		className?: string;
	} ): ReactElement;
	export function ContrastChecker( props: {
		textColor: string;
		backgroundColor: string;
	} ): ReactElement;
	export function getColorClassName( property: string, slug: string ): string;
	export function RichTextToolbarButton( props: {
		icon: ReactElement;
		title: string;
		role: string;
		isActive: boolean;
		isDisabled: boolean;
		onClick: () => void;
	} ): ReactElement;
	export function useStyleOverride( override: {
		id: string;
		css: string;
	} ): void;
	export function useSettings( ...paths: string[] ): unknown[];

	export function BlockEditorProvider( props: {
		settings: object;
		children: ReactNode;
	} ): ReactElement;
	export function BlockControls( props: {
		group?: 'default' | 'block' | 'inline' | 'other';
		children: ReactNode;
	} ): ReactElement;
	export function InspectorControls( props: {
		group?: 'settings' | 'styles';
		children: ReactNode;
	} ): ReactElement;
	export function BlockSettingsMenuControls( props: {
		children: ( menu: { selectedClientIds: string[] } ) => ReactNode;
	} ): ReactElement;
	export function AlignmentControl< Align >( props: {
		label: string;
		value: Align | undefined;
		alignmentControls?: {
			align: Align;
			icon: ReactElement;
			title: string;
		}[];
		onChange: ( align: Align | undefined ) => void;
	} ): ReactElement;
	export function HeadingLevelDropdown( props: {
		value: number;
		options?: number[];
		onChange: ( level: number ) => void;
	} ): ReactElement;

	export const RichText: {
		(
			props: Omit< ElementProps, 'onChange' | 'children' > & {
				ref?: Ref< HTMLElement >;
				tagName?: string;
				identifier?: string;
				value: string | RichTextData | undefined;
				onChange: ( value: string | RichTextData ) => void;
				/** Backspace at the text's start, or Delete at its end. */
				onMerge?: ( isForward: boolean ) => void;
				placeholder?: string;
				allowedFormats?: string[];
				withoutInteractiveFormatting?: boolean;
				disableLineBreaks?: boolean;
				/** Rendered while the text has the selection. */
				children?: () => ReactNode;
			}
		): ReactElement;
		Content: (
			props: AnchorHTMLAttributes< HTMLElement > & {
				tagName?: string;
				value: string | RichTextData | undefined;
			}
		) => ReactElement;
	};
	export function RichTextShortcut( props: {
		type: 'primary' | 'primaryShift';
		character: string;
		onUse: () => void;
	} ): null;

	export interface LinkControlValue {
		url?: string;
		title?: string;
		id?: number | string;
		type?: string;
		/** Ours: what a suggestion of the site's own content stands for. */
		content?: { type: string; id: string; title: string };
		[ setting: string ]: unknown;
	}
	export function LinkControl( props: {
		value: LinkControlValue;
		settings: { id: string; title: string }[];
		onChange: ( value: LinkControlValue ) => void;
		onRemove: () => void;
		showInitialSuggestions?: boolean;
	} ): ReactElement;

	interface MediaProps {
		allowedTypes?: string[];
		accept: string;
		/** With this off, chosen files reach `onSelect` as they are. */
		handleUpload: false;
		onSelect: ( chosen: Media | FileList | File[] | undefined ) => void;
	}
	export function MediaPlaceholder(
		props: MediaProps & {
			onError: ( message: string ) => void;
			placeholder: ( controls: ReactNode ) => ReactNode;
		}
	): ReactElement;
	export function MediaUploadCheck( props: {
		children: ReactNode;
		fallback?: ReactNode;
	} ): ReactElement;
	export function MediaUpload( props: {
		allowedTypes?: string[];
		multiple?: boolean | 'add';
		onSelect: ( chosen: Media | Media[] ) => void;
		onClose?: () => void;
		render: ( modal: { open: () => void } ) => ReactElement;
	} ): ReactElement;
	export function MediaReplaceFlow(
		props: MediaProps & {
			mediaId?: number;
			mediaURL?: string;
			name: string;
			children?: ( menu: { onClose: () => void } ) => ReactNode;
		}
	): ReactElement;

	export function getTypographyClassesAndStyles(
		attributes: object,
		settings?: object
	): Styling;
	export function __experimentalGetColorClassesAndStyles(
		attributes: object
	): Styling;
	export function __experimentalGetBorderClassesAndStyles(
		attributes: object
	): Styling;
	export function __experimentalGetSpacingClassesAndStyles(
		attributes: object
	): Styling;
}

declare module '*.css';
declare module '*.scss';
