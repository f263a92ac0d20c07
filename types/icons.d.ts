// What tools/build/icons-loader.js makes of a list of names.
declare module '*/lucide.txt' {
	const icons: Record< string, { path: string; words: string } >;
	export default icons;
}
