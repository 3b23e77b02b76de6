import { feature, json, map, z } from '#contract';
import { route } from '../access';

export const getOpenApi = route( {
	summary: 'Get the OpenAPI 3.1 document, with this site’s address.',
	method: 'GET',
	path: '/admin/openapi',
	access: 'reader',
	output: json(),
	handler: 'Sdk\\SdkRoutes::open_api',
} );

export const getSdkFiles = route( {
	summary: 'Get the files of the SDK’s npm package, by path.',
	method: 'GET',
	path: '/admin/sdk',
	access: 'reader',
	output: map( z.string() ),
	handler: 'Sdk\\SdkRoutes::files',
} );

export const sdkFeature = feature( {
	summary: 'The SDK and the OpenAPI file, to download.',
	routes: { getOpenApi, getSdkFiles },
} );
