/** The upper half of the code page of Excel's “CSV (MS-DOS)”, which browsers do not decode. */
const IBM850 =
	'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';

export function decode( bytes: Uint8Array, encoding: string ): string {
	if ( encoding === 'ibm850' ) {
		return Array.from(
			bytes,
			( byte ) => IBM850[ byte - 128 ] ?? String.fromCharCode( byte )
		).join( '' );
	}
	// As a stream, because some Node releases otherwise read windows-1252 as Latin-1 and lose the euro sign.
	const decoder = new TextDecoder( encoding );
	return decoder.decode( bytes, { stream: true } ) + decoder.decode();
}
