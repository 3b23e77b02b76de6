export default {
	expoConfig: { version: '2.1.0' } as { version?: string } | null,
};
