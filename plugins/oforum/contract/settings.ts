import { trustedProxiesSetting } from '#contract';

export const trustedProxies = trustedProxiesSetting( 'of', 'Network' );
