import icons from './lucide.txt';

// As server/FeatureList.php draws it.
export function Drawing( { name }: { name: string } ) {
	return (
		<svg viewBox="0 0 24 24" aria-hidden>
			<path d={ icons[ name ]?.path } />
		</svg>
	);
}
