declare global {
	/** What the server tells the editor. Each feature declares its own part. See `Assets::configure`. */

	interface AshlarConfig {}

	interface Window {
		ashlarConfig?: Partial< AshlarConfig >;
	}
}

export const config = < Feature extends keyof AshlarConfig >(
	feature: Feature
) => window.ashlarConfig?.[ feature ];
